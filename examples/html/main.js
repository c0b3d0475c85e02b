import 'particle-elements';

const [main] = document.getElementsByTagName('main');
const [system] = document.getElementsByTagName('particle-system');
const [sparks, ...jets] = [...document.getElementsByTagName('particle-emitter')].reverse();
const [button] = document.getElementsByTagName('button');
const [status] = document.getElementsByTagName('output');
const wind = Object.assign(document.createElement('force-field'), { type: 'wind', strength: 120 });

/**
 * @param {string} name
 * @param {(input: HTMLInputElement) => void} apply
 */
function onInput(name, apply) {
  const input = /** @type {HTMLInputElement} */ (document.querySelector(`input[name=${name}]`));
  input.addEventListener('input', () => apply(input));
}

onInput('rate', ({ valueAsNumber }) => jets.forEach((jet) => (jet.rate = valueAsNumber)));
onInput('size', ({ value }) => jets.forEach((jet) => jet.setAttribute('size', value)));
for (const jet of jets) onInput(jet.id, ({ checked }) => (checked ? sparks.before(jet) : jet.remove()));
onInput('wind', ({ checked }) => (checked ? system.append(wind) : wind.remove()));
onInput('paused', ({ checked }) => (system.paused = checked));
onInput('shown', ({ checked }) => {
  button.disabled = !checked;
  if (checked) main.prepend(system);
  else system.remove();
});

system.addEventListener('particle-ready', () => (status.value = 'Ready'));
system.addEventListener('particle-error', ({ detail }) => (status.value = detail.message));

await system.ready;

button.addEventListener('click', async () => {
  await sparks.emit(200);
  status.value = 'The burst has faded';
});
