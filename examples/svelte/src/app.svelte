<script lang="ts">
  import type { ParticleEmitter } from 'particle-elements/svelte';
  import 'particle-elements/svelte';
  import { JETS } from './jets';

  let rate = $state(120);
  let size = $state('14 -> 4');
  let chosen = $state(JETS.map((jet) => jet.name));
  let wind = $state(false);
  let paused = $state(false);
  let shown = $state(true);
  let status = $state('Loading');
  let sparks = $state<ParticleEmitter>();
  const jets = $derived(JETS.filter((jet) => chosen.includes(jet.name)));

  async function burst(): Promise<void> {
    await sparks?.emit(200);
    status = 'The burst has faded';
  }
</script>

<main>
  {#if shown}
    <particle-system
      background="#0b0b14"
      defer-hydration={import.meta.env.SSR ? '' : null}
      stepRate={120}
      {paused}
      onparticle-ready={() => (status = 'Ready')}
      onparticle-error={(event) => (status = event.detail.message)}
    >
      <h1>Fountains in Svelte</h1>
      {#each jets as jet (jet.name)}
        <particle-emitter
          id={jet.name}
          x={jet.x}
          color={jet.colors}
          {rate}
          {size}
          y="100%"
          speed="300..440"
          angle="-98..-82"
          lifetime="1.5..2.5s"
          opacity="1 -> 1 @60% -> 0"
        ></particle-emitter>
      {/each}
      <particle-emitter
        bind:this={sparks}
        y="35%"
        rate="0"
        speed="40..260"
        lifetime="0.6..1.2s"
        size="12 -> 0"
        color="white -> gold"
      ></particle-emitter>
      <force-field type="gravity" strength="300"></force-field>
      {#if wind}
        <force-field type="wind" strength="120"></force-field>
      {/if}
      <particle-pointer mode="repel"></particle-pointer>
      <particle-layer blend="add"></particle-layer>
    </particle-system>
  {/if}
  <footer>
    <label>Rate <input bind:value={rate} name="rate" type="range" max="600" step="60" /></label>
    <label>Size <input bind:value={size} name="size" size="10" /></label>
    {#each JETS as { name } (name)}
      <label><input bind:group={chosen} {name} value={name} type="checkbox" /> {name}</label>
    {/each}
    <label><input bind:checked={wind} name="wind" type="checkbox" /> Wind</label>
    <label><input bind:checked={paused} name="paused" type="checkbox" /> Paused</label>
    <label><input bind:checked={shown} name="shown" type="checkbox" /> Shown</label>
    <button disabled={!shown} onclick={burst}>Burst</button>
    <output>{status}</output>
  </footer>
</main>
