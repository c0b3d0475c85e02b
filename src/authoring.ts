/** What a module is written with. */
export { mixColors, rgba, type Color } from './kernel/color.ts';
export { atan2, cos, exp, log, mix, mod, pow, sign, sin, smoothstep } from './kernel/functions.ts';
export { float, type Bool, type Float, type FloatLike, type Int } from './kernel/graph.ts';
export { noise } from './kernel/noise.ts';
export { direction, vec2, type Vec2 } from './kernel/vec2.ts';
export { defineModule, type ModuleDefinition } from './modules/define-module.ts';
export type { ParticleShader, ShaderInputs } from './modules/layers/shader.ts';
export type { Context, Params } from './modules/module.ts';
export type { Particle } from './modules/particle.ts';
export type { Point } from './runtime/emission.ts';
export type { JointInput, JointState } from './runtime/joints.ts';
export type { ParticleState } from './runtime/particle-state.ts';
export type { ParticleInput } from './runtime/rows.ts';
export type { Parameter, ParameterTable } from './values/parameter.ts';
export type { RadiusOptions, RadiusResult } from './runtime/particles.ts';
