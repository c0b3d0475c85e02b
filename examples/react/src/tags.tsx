// In an app that no server renders, React 19 needs no components: the tags do.
import 'particle-elements/react';
import { useState, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import '../../style.css';
import { JETS } from './jets';

function Tags(): ReactElement {
  const [status, setStatus] = useState('Loading');
  return (
    <main>
      <particle-system stepRate={120} onparticle-ready={() => setStatus('Ready')}>
        {JETS.map((jet) => (
          <particle-emitter key={jet.name} id={jet.name} x={jet.x} color={jet.colors} rate={120} />
        ))}
      </particle-system>
      <footer>
        <output>{status}</output>
      </footer>
    </main>
  );
}

createRoot(document.getElementById('app')!).render(<Tags />);
