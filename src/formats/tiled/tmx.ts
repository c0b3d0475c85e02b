import type { XmlElement } from '../xml.ts';

type Json = Record<string, unknown>;

const all = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  parent?.children.filter((child) => child.name === name) ?? [];
const first = (parent: XmlElement, name: string): XmlElement | undefined =>
  parent.children.find((child) => child.name === name);

const properties = (parent: XmlElement): Json[] =>
  all(first(parent, 'properties'), 'property').map((property) => {
    const { name, type, value = property.text } = property.attributes;
    return type === 'class' ? { name, type, properties: properties(property) } : { name, type, value };
  });

const common = (element: XmlElement): Json => ({ ...element.attributes, properties: properties(element) });

function image(parent: XmlElement): Json {
  const element = first(parent, 'image');
  if (!element) return {};
  const { source, format = 'png', width, height, trans } = element.attributes;
  const embedded = first(element, 'data')?.text.replace(/\s/g, '');
  const url = source ?? (embedded && `data:image/${format};base64,${embedded}`);
  return { image: url, imagewidth: width, imageheight: height, transparentcolor: trans };
}

function object(element: XmlElement): Json {
  const json = common(element);
  for (const { name, attributes, text } of element.children) {
    if (name === 'ellipse' || name === 'point' || name === 'capsule') json[name] = true;
    else if (name === 'text') json.text = { ...attributes, text };
    else if (name === 'polygon' || name === 'polyline')
      json[name] = (attributes.points?.match(/\S+/g) ?? []).map((pair) => {
        // All that follows the first comma is y, so that decimal commas are refused and not misread.
        const [x, ...rest] = pair.split(',');
        return { x, y: rest.join(',') };
      });
  }
  return json;
}

function tileData(element: XmlElement): Json {
  const data = first(element, 'data');
  if (!data) return {};
  const { encoding, compression } = data.attributes;
  const content = (holder: XmlElement): unknown =>
    encoding ? holder.text : all(holder, 'tile').map(({ attributes }) => Number(attributes.gid ?? 0));
  const chunks = all(data, 'chunk').map((chunk) => ({ ...chunk.attributes, data: content(chunk) }));
  return { encoding, compression, ...(chunks.length ? { chunks } : { data: content(data) }) };
}

function layers(parent: XmlElement): Json[] {
  return parent.children.flatMap((element): Json[] => {
    const layer = (type: string, rest: Json): Json[] => [{ ...common(element), type, ...rest }];
    if (element.name === 'layer') return layer('tilelayer', tileData(element));
    if (element.name === 'objectgroup') return layer('objectgroup', { objects: all(element, 'object').map(object) });
    if (element.name === 'imagelayer') return layer('imagelayer', image(element));
    return element.name === 'group' ? layer('group', { layers: layers(element) }) : [];
  });
}

const tileset = (element: XmlElement): Json => ({
  ...common(element),
  ...image(element),
  tileoffset: first(element, 'tileoffset')?.attributes,
  tiles: all(element, 'tile').map((tile) => ({
    ...common(tile),
    ...image(tile),
    animation: all(first(tile, 'animation'), 'frame').map((frame) => frame.attributes),
    objectgroup: { objects: all(first(tile, 'objectgroup'), 'object').map(object) },
  })),
});

/** A map, tileset or template in XML, in the shape that Tiled's JSON gives it. Numbers stay text. */
export function tmxToJson(root: XmlElement): Json {
  const type = root.name;
  const tilesets = all(root, 'tileset').map(tileset);
  if (type === 'tileset') return { ...tileset(root), type };
  if (type === 'template') return { type, tileset: tilesets[0], object: all(root, 'object').map(object)[0] };
  return { ...common(root), type, tilesets, layers: layers(root) };
}
