function send(to) {
  log(1);
  log(2);
  log(3);
}

send('a');
send('b');
