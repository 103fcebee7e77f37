app.use(log);
app.use(auth);
app.listen();
