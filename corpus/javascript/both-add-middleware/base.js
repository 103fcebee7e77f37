app.use(log);
app.listen();
