import type { Properties } from '../../modules/tiles/map-data.ts';
import { isRecord } from '../read-text.ts';
import type { Fields } from './fields.ts';

const MAX_DEPTH = 32;

function valueOf(property: Fields, depth: number): unknown {
  const { value } = property.raw;
  switch (property.text('type')) {
    case 'int':
    case 'float':
    case 'object':
      return property.number('value', 0);
    case 'bool':
      return property.flag('value');
    case 'color':
      return property.color('value') ?? '';
    case 'file':
      // The map doesn't need the file, so a path that can't be a URL is no fault.
      try {
        return value ? property.path('value') : '';
      } catch {
        return value;
      }
    case 'class':
      // JSON gives the members without their types; XML lists them as properties.
      return isRecord(value) ? value : readProperties(property, depth + 1);
    default:
      return value ?? '';
  }
}

/** The custom properties of a map, a layer, a tileset, a tile or an object. */
export function readProperties(owner: Fields, depth: number = 0): Properties {
  if (depth > MAX_DEPTH) owner.refuse(`classes are nested more than ${MAX_DEPTH} deep`, RangeError);
  // Before Tiled 1.2 they were already by name.
  if (isRecord(owner.raw.properties)) return owner.raw.properties;
  return Object.fromEntries(
    owner.list('properties', 'property').map((each) => [each.text('name'), valueOf(each, depth)]),
  );
}
