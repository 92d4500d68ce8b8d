// The options of a cURL command, by their long names.

export type Option = readonly [name: string, value: string];

const LONG_NAMES = new Map(
  'X request,H header,d data,F form,u user,b cookie,A user-agent,e referer,x proxy,U proxy-user,m max-time,T upload-file,o output,w write-out,c cookie-jar,D dump-header,E cert,r range,K config,G get,I head,k insecure,L location,s silent,S show-error,v verbose,i include,f fail,g globoff,N no-buffer,O remote-name,J remote-header-name'
    .split(',')
    .map((pair) => [pair.charAt(0), pair.slice(2)]),
);

const WITH_VALUE =
  /^(?:request|header|data.*|json|form|form-string|user|cookie|user-agent|referer|proxy|proxy-user|max-.*|upload-file|output|write-out|cookie-jar|dump-header|cert|cert-type|cacert|capath|key|range|config|url|url-query|retry|retry-delay|retry-max-time|connect-timeout|oauth2-bearer|resolve|interface|limit-rate|aws-sigv4|noproxy|unix-socket)$/;

/** A word that is no option is a `url`. */
export function optionsOf(words: readonly string[]): readonly Option[] {
  const options: Option[] = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word.startsWith('--')) {
      const [, name = '', attached] = /^--([^=]*)(?:=([\s\S]*))?/.exec(word) ?? [];
      options.push([name, attached ?? (WITH_VALUE.test(name) ? (rest.shift() ?? '') : '')]);
    } else if (/^-./.test(word)) {
      // Letters may be joined, and the value of the last attached: -sXPOST.
      const name = LONG_NAMES.get(word.charAt(1)) ?? word.charAt(1);
      const after = word.slice(2);
      options.push([name, WITH_VALUE.test(name) ? after || (rest.shift() ?? '') : '']);
      if (after && !WITH_VALUE.test(name)) rest.unshift(`-${after}`);
    } else {
      options.push(['url', word]);
    }
  }
  return options;
}
