import '@fontsource-variable/inter';
import '../styles/base.css';
import '../styles/controls.css';
import '../styles/layout.css';
import '../styles/shop.css';
import '../styles/timeline.css';
import '../styles/verdict.css';
import { type ReactNode, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

const PAGES = { '/': 'The queue', '/cache.html': 'The cache' };

interface Page {
  path: keyof typeof PAGES;
  title: string;
  intro: ReactNode;
  content: ReactNode;
}

/** Puts a page on screen, under the header that all pages share. */
export function showPage({ path, title, intro, content }: Page): void {
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <header className="masthead">
        <nav aria-label="Playground">
          <span className="brand">Halyard</span>
          {Object.entries(PAGES).map(([href, name]) => (
            <a key={href} href={href} aria-current={href === path ? 'page' : undefined}>
              {name}
            </a>
          ))}
        </nav>
        <h1>{title}</h1>
        <p>{intro}</p>
      </header>
      {content}
    </StrictMode>,
  );
}
