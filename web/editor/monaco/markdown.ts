export function plainText(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

/** Monaco colours it as the editor would. */
export function codeBlock(code: string, language: string): string {
  return `~~~~~~${language}\n${code}\n~~~~~~`;
}
