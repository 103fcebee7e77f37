app.use(log);
app.use(files);
app.listen();
