#!/usr/bin/env tsx
/// <reference types="node" />
'use strict';

import './polyfill';
import fs, * as all from 'node:fs';
import type Shape from './shape';
import { type Point, default as origin, 'a-b' as dashed } from './point';
import data from './data.json' with { type: 'json' };
import defer * as heavy from './heavy';
import legacy = require('legacy');

export * from './a';
export * as b from './b';
export type { Point };
export { origin as zero, dashed } from './point';

export function parse(text: string): number;
export function parse<const T extends readonly string[]>(text: T, radix?: number): number[];
export function parse(this: void, text: unknown, radix = 10, ...rest: never[]): unknown {
  return text;
}

@sealed
export default abstract class Store<in out T, K = keyof T> extends Base<T> implements Iterable<T>, Disposable {
  static #count = 0;
  declare readonly kind: 'store';
  @observed accessor size!: number;
  get = 1;
  [key: string]: unknown;

  static {
    Store.#count++;
  }

  constructor(@inject(Log) private readonly log: Log, public name?: string) {
    super();
  }

  get first(): T | undefined { return this.items?.[0]!; }
  set first(value) {}
  protected abstract find(key: K): T;
  override async *[Symbol.asyncIterator]() { yield* this.items; }
  has = (other: object): other is this => #count in other;
}

export const enum Level { Low, High = 1 << 4, 'very-high' }

interface Callable<T> extends Omit<T, 'a'>, Omit<T, 'b'> {
  (value: T): asserts value is T
  new (value: T): this
  on(name: 'open'): void
  on(name: 'close', code: number): void
  readonly names: string[]
  [index: number]: T,
}

type Getters<T> = { -readonly [K in keyof T as `get${Capitalize<K & string>}`]+?: () => T[K] };
type First<T> = T extends [head: infer H extends string, ...tail: unknown[]] ? H : never;
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
type Event =
  // The first.
  | { kind: 'open' }
  | (abstract new () => typeof import('./a'))
  | -1n;

declare global {
  var debug: boolean;
}
declare module '*.css';
namespace Outer.Inner {
  export declare const id: unique symbol;
}

import { type "kebab-name" as KebabName } from "./names";
export { type KebabName as "other name" };
