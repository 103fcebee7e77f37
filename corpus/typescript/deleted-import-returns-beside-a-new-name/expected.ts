import fs from "fs";
import { send } from "./mailer";
import { z } from "./z";

export function run() {
  return z(fs);
}
