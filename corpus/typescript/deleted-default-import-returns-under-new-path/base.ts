import fs from "fs";
import Mailer from "./mailer";
import { z } from "./z";

export function run() {
  return z(fs, Mailer);
}
