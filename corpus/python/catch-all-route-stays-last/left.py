app = FastAPI()


@app.get("/")
def index():
    return 1


@app.get("/users/{name}")
def user(name):
    return name
