interface Props {
  readonly id: string
}
