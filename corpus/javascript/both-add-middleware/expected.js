app.use(log);
<<<<<<< left
app.use(auth);
=======
app.use(files);
>>>>>>> right
app.listen();
