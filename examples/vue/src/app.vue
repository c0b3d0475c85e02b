<script setup lang="ts">
import type { ParticleEmitter } from 'particle-elements/vue';
import 'particle-elements/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { JETS } from './jets';

const deferHydration = import.meta.env.SSR ? '' : null;
const rate = ref(120);
const size = ref('14 -> 4');
const chosen = ref(JETS.map((jet) => jet.name));
const wind = ref(false);
const paused = ref(false);
const shown = ref(true);
const status = ref('Loading');
const jets = computed(() => JETS.filter((jet) => chosen.value.includes(jet.name)));
const sparks = useTemplateRef<ParticleEmitter>('sparks');

async function burst(): Promise<void> {
  await sparks.value?.emit(200);
  status.value = 'The burst has faded';
}
</script>

<template>
  <main>
    <particle-system
      v-if="shown"
      background="#0b0b14"
      :defer-hydration
      :stepRate="120"
      :paused
      @particle-ready="status = 'Ready'"
      @particle-error="status = $event.detail.message"
    >
      <h1>Fountains in Vue</h1>
      <particle-emitter
        v-for="jet in jets"
        :id="jet.name"
        :key="jet.name"
        :x="jet.x"
        :color="jet.colors"
        :rate
        :size
        y="100%"
        speed="300..440"
        angle="-98..-82"
        lifetime="1.5..2.5s"
        opacity="1 -> 1 @60% -> 0"
      />
      <particle-emitter
        ref="sparks"
        y="35%"
        rate="0"
        speed="40..260"
        lifetime="0.6..1.2s"
        size="12 -> 0"
        color="white -> gold"
      />
      <force-field type="gravity" strength="300" />
      <force-field v-if="wind" type="wind" strength="120" />
      <particle-pointer mode="repel" />
      <particle-layer blend="add" />
    </particle-system>
    <footer>
      <label>Rate <input v-model.number="rate" name="rate" type="range" max="600" step="60" /></label>
      <label>Size <input v-model="size" name="size" size="10" /></label>
      <label v-for="{ name } in JETS" :key="name"
        ><input v-model="chosen" :name :value="name" type="checkbox" /> {{ name }}</label
      >
      <label><input v-model="wind" name="wind" type="checkbox" /> Wind</label>
      <label><input v-model="paused" name="paused" type="checkbox" /> Paused</label>
      <label><input v-model="shown" name="shown" type="checkbox" /> Shown</label>
      <button :disabled="!shown" @click="burst">Burst</button>
      <output>{{ status }}</output>
    </footer>
  </main>
</template>
