import {
  ForceField,
  ParticleEmitter,
  ParticleLayer,
  ParticlePointer,
  ParticleSystem,
} from 'particle-elements/react-components';
import { useRef, useState, type ReactElement } from 'react';
import { JETS } from './jets';

export function App(): ReactElement {
  const [rate, setRate] = useState(120);
  const [size, setSize] = useState('14 -> 4');
  const [on, setOn] = useState<Record<string, boolean>>({
    rose: true,
    mint: true,
    sky: true,
    wind: false,
    paused: false,
    shown: true,
  });
  const [status, setStatus] = useState('Loading');
  const sparks = useRef<ParticleEmitter>(null);

  async function burst(): Promise<void> {
    await sparks.current?.emit(200);
    setStatus('The burst has faded');
  }

  return (
    <main>
      {on.shown && (
        <ParticleSystem
          background="#0b0b14"
          stepRate={120}
          paused={on.paused}
          onParticleReady={() => setStatus('Ready')}
          onParticleError={(event) => setStatus(event.detail.message)}
        >
          <h1>Fountains in React</h1>
          {JETS.filter((jet) => on[jet.name]).map((jet) => (
            <ParticleEmitter
              key={jet.name}
              id={jet.name}
              x={jet.x}
              color={jet.colors}
              rate={rate}
              size={size}
              y="100%"
              speed="300..440"
              angle="-98..-82"
              lifetime="1.5..2.5s"
              opacity="1 -> 1 @60% -> 0"
            />
          ))}
          <ParticleEmitter
            ref={sparks}
            y="35%"
            rate="0"
            speed="40..260"
            lifetime="0.6..1.2s"
            size="12 -> 0"
            color="white -> gold"
          />
          <ForceField type="gravity" strength="300" />
          {on.wind && <ForceField type="wind" strength="120" />}
          <ParticlePointer mode="repel" />
          <ParticleLayer blend="add" />
        </ParticleSystem>
      )}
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
        <label>
          Size <input name="size" size={10} value={size} onChange={({ target }) => setSize(target.value)} />
        </label>
        {Object.entries(on).map(([name, checked]) => (
          <label key={name}>
            <input name={name} type="checkbox" checked={checked} onChange={() => setOn({ ...on, [name]: !checked })} />
            {name}
          </label>
        ))}
        <button disabled={!on.shown} onClick={burst}>
          Burst
        </button>
        <output>{status}</output>
      </footer>
    </main>
  );
}
