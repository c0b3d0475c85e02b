// A server component: it can give any prop but a function.
import Link from 'next/link';
import { ParticleEmitter, ParticleSystem } from 'particle-elements/react-components';
import type { ReactElement } from 'react';

export default function Snow(): ReactElement {
  return (
    <main>
      <ParticleSystem id="snow" prewarm={8}>
        <h1>Snow from a server component</h1>
        <ParticleEmitter x="-20%..100%" y={-10} rate={30} speed={10} velocity={[20, 60]} lifetime={15} color="white" />
      </ParticleSystem>
      <footer>
        <Link href="/">Fountains</Link>
      </footer>
    </main>
  );
}
