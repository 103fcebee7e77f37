app = FastAPI()


@app.get("/")
def index():
    return 1


@app.get("/users/me")
def me():
    return "me"
