export * from './session'
export { default as connect } from './connect'
