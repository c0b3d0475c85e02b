'use client';

import Link from 'next/link';
import { ForceField, ParticleEmitter, ParticleLayer, ParticleSystem } from 'particle-elements/react-components';
import { useState, type ReactElement } from 'react';
import { JETS } from './jets';

export default function Fountains(): ReactElement {
  const [rate, setRate] = useState(120);
  const [status, setStatus] = useState('Loading');

  return (
    <main>
      <ParticleSystem
        background="#0b0b14"
        stepRate={120}
        onParticleReady={() => setStatus('Ready')}
        onParticleError={(event) => setStatus(event.detail.message)}
      >
        <h1>Fountains in Next.js</h1>
        {JETS.map((jet) => (
          <ParticleEmitter
            key={jet.name}
            id={jet.name}
            x={jet.x}
            color={[...jet.colors]}
            rate={rate}
            speed={{ min: 300, max: 440 }}
            size={{ curve: [14, 4] }}
            y="100%"
            angle="-98..-82"
            lifetime="1.5..2.5s"
            opacity="1 -> 1 @60% -> 0"
          />
        ))}
        <ForceField type="gravity" strength={300} />
        <ParticleLayer blend="add" />
      </ParticleSystem>
      <footer>
        <label>
          Rate{' '}
          <input
            name="rate"
            type="range"
            max="600"
            step="60"
            value={rate}
            onChange={({ target }) => setRate(target.valueAsNumber)}
          />
        </label>
        <Link href="/snow">Snow</Link>
        <output>{status}</output>
      </footer>
    </main>
  );
}
