/** What a module is written with. */
export { mixColors, rgba, type Color } from './kernel/color.ts';
export { atan2, cos, exp, log, mix, mod, pow, sign, sin, smoothstep } from './kernel/functions.ts';
export { float, type Bool, type Float, type FloatLike, type Int } from './kernel/graph.ts';
export { noise } from './kernel/noise.ts';
export { direction, vec2, type Vec2 } from './kernel/vec2.ts';
export { defineModule, type ModuleDefinition } from './modules/registry/define-module.ts';
export type { ParticleShader, ShaderInputs } from './modules/layers/shader.ts';
export type { Context, Params } from './modules/base/module.ts';
export type { Particle } from './modules/base/particle.ts';
export type { Point } from './program/space.ts';
export type { JointInput, JointState } from './simulation/editing/joints.ts';
export type { ParticleState } from './simulation/editing/particle-state.ts';
export type { ParticleInput } from './simulation/editing/rows.ts';
export type { Parameter, ParameterTable } from './values/parameter.ts';
export type { RadiusOptions, RadiusResult } from './simulation/editing/particles.ts';
