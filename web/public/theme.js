// Puts the remembered theme on the page before it is first painted. web/ui/theme.ts takes over from there.
try {
  document.documentElement.dataset.theme = JSON.parse(localStorage.getItem('flowdeck.theme')) ?? 'system';
} catch {
  // Without storage, the system's theme holds.
}
