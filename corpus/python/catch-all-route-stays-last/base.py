app = FastAPI()


@app.get("/")
def index():
    return 1
