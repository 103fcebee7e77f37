import { connect, Session, Store } from '../core'
import * as core from '../core/session.js'

export async function run(session: Session) {
  // more
}
