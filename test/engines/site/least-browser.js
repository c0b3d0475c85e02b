// Takes from a browser what Chrome 111, Firefox 115 or Safari 16.4 lacks, before the library loads.
const MISSING = [
  [URL, 'canParse parse'],
  [Intl, 'Segmenter'],
  [Object, 'groupBy'],
  [Map, 'groupBy'],
  [Array, 'fromAsync'],
  [Promise, 'withResolvers try'],
  [AbortSignal, 'any'],
  [Math, 'f16round sumPrecise'],
  [window, 'Iterator Float16Array requestIdleCallback scheduler CustomStateSet'],
  [
    Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
    'map filter find some every flatMap reduce forEach take drop toArray',
  ],
  [Set.prototype, 'union intersection difference isSubsetOf isSupersetOf isDisjointFrom symmetricDifference'],
  [ArrayBuffer.prototype, 'transfer resize'],
  [Navigator.prototype, 'gpu userActivation'],
  [Element.prototype, 'role ariaLabel ariaHidden checkVisibility computedStyleMap currentCSSZoom moveBefore'],
  [HTMLElement.prototype, 'popover showPopover hidePopover togglePopover'],
  [TextMetrics.prototype, 'fontBoundingBoxAscent fontBoundingBoxDescent'],
  ...[CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D].map(({ prototype }) => [
    prototype,
    'letterSpacing wordSpacing reset lang filter fontKerning fontStretch fontVariantCaps imageSmoothingQuality',
  ]),
];
for (const [owner, names] of MISSING) for (const name of names.split(' ')) delete owner[name];

for (const type of ['loading', 'loadingdone'])
  document.fonts.addEventListener(type, (event) => event.stopImmediatePropagation());

const { replaceSync } = CSSStyleSheet.prototype;
CSSStyleSheet.prototype.replaceSync = function (css) {
  replaceSync.call(this, css.replaceAll('contain-intrinsic-size', 'unknown'));
};

const UNKNOWN_STYLE = /^(white-?space-?collapse|text-?wrap)/i;
const computedStyle = getComputedStyle;
window.getComputedStyle = (...target) =>
  new Proxy(computedStyle(...target), {
    get(style, key) {
      if (UNKNOWN_STYLE.test(String(key))) return undefined;
      if (key === 'getPropertyValue') return (name) => (UNKNOWN_STYLE.test(name) ? '' : style.getPropertyValue(name));
      return typeof style[key] === 'function' ? style[key].bind(style) : style[key];
    },
  });
