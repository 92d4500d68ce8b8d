import './jitless.ts';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { refreshIdentity } from './accounts/identity.ts';
import './styles.css';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root');

void refreshIdentity();
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
