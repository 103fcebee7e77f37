import fs from "fs";
import { Mailer, send } from "./mailer";
import { z } from "./z";

export function run() {
  return z(fs, Mailer);
}
