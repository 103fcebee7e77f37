function send(to) {
  log(1);
  log(2);
  log(3);
}

run();
<<<<<<< left -- pleach: left changed the parameters of `send`, right added a use of it
=======
send('a', 'b');
>>>>>>> right
