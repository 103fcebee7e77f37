interface Props {
  readonly id: string
  onClose(): void
}
