import fs from "fs";
import Mailer from "./mail/er";
import { z } from "./z";

export function run() {
  return z(fs, Mailer);
}
