import { Session } from './session'

export default async function connect(host: string): Promise<Session> {
  return new Session(host)
}
