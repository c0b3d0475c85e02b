import { GID_MASK, type MapObject } from '../../modules/tiles/map-data.ts';
import type { Fields } from './fields.ts';
import type { MapFiles } from './map-files.ts';
import { readProperties } from './properties.ts';

/** The first gid that the map gives to the tileset that a template names. */
export type FirstGidFinder = (reference: Fields) => Promise<number>;

const TEXT_FLAGS = ['wrap', 'bold', 'italic', 'underline', 'strikeout', 'kerning'];

function readText(text: Fields): Record<string, unknown> {
  const valueOf = (key: string): unknown => {
    if (TEXT_FLAGS.includes(key)) return text.flag(key);
    return key === 'pixelsize' ? text.number(key) : key === 'color' ? text.color(key) : text.text(key);
  };
  return Object.fromEntries(Object.keys(text.raw).map((key) => [key, valueOf(key)]));
}

/** What an object leaves out comes from its template. */
function readObject(object: Fields, template?: MapObject): MapObject {
  const gid = object.integer('gid', template?.gid ?? 0);
  const line = (['polygon', 'polyline'] as const).find((key) => object.has(key));
  const figure = (['ellipse', 'capsule', 'point'] as const).find((key) => object.flag(key));
  const text = object.has('text') ? readText(object.record('text')) : template?.text;
  const points = line && object.list(line, 'point').map((point) => ({ x: point.number('x'), y: point.number('y') }));
  return {
    id: object.integer('id', 0),
    name: object.has('name') ? object.text('name') : (template?.name ?? ''),
    type: object.text('type') || object.text('class') || (template?.type ?? ''),
    shape: gid ? 'tile' : (line ?? figure ?? (text ? 'text' : (template?.shape ?? 'rectangle'))),
    x: object.number('x', 0),
    y: object.number('y', 0),
    width: object.number('width', template?.width ?? 0),
    height: object.number('height', template?.height ?? 0),
    rotation: object.number('rotation', template?.rotation ?? 0),
    visible: object.flag('visible', template?.visible ?? true),
    opacity: object.number('opacity', template?.opacity ?? 1),
    gid,
    points: points ?? template?.points ?? [],
    ...(text && { text }),
    properties: { ...template?.properties, ...readProperties(object) },
  };
}

async function readTemplate(url: string, files: MapFiles, firstGidOf?: FirstGidFinder): Promise<MapObject> {
  const file = await files.open(url, 'template');
  if (!file.has('object')) file.expected('object', 'an object');
  const fields = file.record('object');
  if (fields.has('template')) fields.refuse('a template may not use a template, which could form a cycle');
  const object = readObject(fields);
  if (!object.gid) return object;
  if (!firstGidOf) return fields.refuse("a tile's collision shape may not be a tile");
  // A template numbers its tile by its own tileset, and the map by the map's.
  const reference = file.record('tileset');
  const id = (object.gid & GID_MASK) - reference.integer('firstgid', 1, 1);
  if (id < 0) fields.expected('gid', "a tile of the template's tileset");
  return { ...object, gid: ((object.gid & ~GID_MASK) | ((await firstGidOf(reference)) + id)) >>> 0 };
}

/** The objects of a layer or of a tile, with their templates applied. */
export async function readObjects(group: Fields, files: MapFiles, firstGidOf?: FirstGidFinder): Promise<MapObject[]> {
  const list = group.list('objects', 'object');
  files.spend('objects', list.length, group);
  const templates = new Map<string, MapObject>();
  const objects: MapObject[] = [];
  for (const fields of list) {
    const path = fields.text('template');
    if (path && !templates.has(path))
      templates.set(path, await readTemplate(fields.path('template'), files, firstGidOf));
    const object = readObject(fields, templates.get(path));
    files.spend('properties and points', Object.keys(object.properties).length + object.points.length, fields);
    objects.push(object);
  }
  return objects;
}
