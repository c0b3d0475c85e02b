export default [
  {
    title: 'Click for music',
    tag: 'particle-behavior',
    module: 'sound',
    markup: `<particle-system id="stage" background="#0a0618" prewarm="2s" style="cursor: pointer">
  <particle-behavior type="sound" color="#ff7ac6"></particle-behavior>
  <particle-wireframe shape="sphere" size="= height * (0.26 + 0.14 * bass)" pitch="-40"
    color="#a5f3fc -> #6d28d9" width="= 1 + 2 * beat"></particle-wireframe>
  <particle-emitter shape="circle" edge radius="22%" rate="= 240 + 1200 * treble" lifetime="1..2.5s" speed="10..50"
    size="2..7" color="#67e8f9 | #818cf8" opacity="1 -> 0"></particle-emitter>
  <force-field type="vortex" strength="= 60 + 300 * mid"></force-field>
  <force-field type="drag" strength="1.5"></force-field>
  <particle-layer blend="add"></particle-layer>
</particle-system>
<script type="module">
  const stage = document.querySelector('#stage');
  const TUNE = [0, 7, 12, 15, 3, 10, 15, 19, -2, 5, 10, 14, -4, 3, 8, 12];
  let audio;

  function play(context) {
    const mix = new GainNode(context, { gain: 0.6 });
    mix.connect(context.destination);
    stage.querySelector('particle-behavior').source = mix;

    function note(at, type, from, to, gain, seconds) {
      const tone = new OscillatorNode(context, { type });
      const envelope = new GainNode(context);
      tone.frequency.setValueAtTime(from, at).exponentialRampToValueAtTime(to, at + seconds);
      envelope.gain.setValueAtTime(gain, at).exponentialRampToValueAtTime(0.001, at + seconds);
      tone.connect(envelope).connect(mix);
      tone.start(at);
      tone.stop(at + seconds);
    }

    let step = 0;
    const timer = setInterval(() => {
      if (!stage.isConnected || context !== audio) {
        clearInterval(timer);
        return context.close();
      }
      for (; step / 8 < context.currentTime + 0.2; step++) {
        const at = step / 8 + 0.05;
        const pitch = 440 * 2 ** (TUNE[((step >> 4) % 4) * 4 + (step % 4)] / 12);
        note(at, 'triangle', pitch, pitch, 0.25, 0.4);
        if (step % 4 === 0) note(at, 'sine', 140, 40, 1, 0.45);
        if (step % 4 === 2) note(at, 'square', 9000, 6000, 0.1, 0.08);
      }
    }, 50);
  }

  stage.addEventListener('click', () => {
    audio = audio ? undefined : new AudioContext();
    if (audio) play(audio);
  });
</script>`,
  },
];
