interface Props {
  readonly id: string
  readonly title?: string
}
