// Builds the designer. In development, API calls go to the server that `npm run dev` starts.
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react(), tailwindcss()],
  publicDir: 'web/public',
  // Monaco is one large chunk by nature, and loads only when an editor is first shown.
  build: {
    outDir: `${process.env.FLOWDECK_DIST ?? 'dist'}/web`,
    license: { fileName: 'licenses.md' },
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
  },
  server: {
    host: '127.0.0.1',
    proxy: { '/api': { target: `http://127.0.0.1:${process.env.FLOWDECK_PORT ?? 4380}`, changeOrigin: false } },
  },
});
