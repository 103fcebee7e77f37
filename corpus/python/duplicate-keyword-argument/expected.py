import json


def render(payload):
    return json.dumps(
        payload,
<<<<<<< left
        indent=2,
=======
>>>>>>> right
        sort_keys=True,
        ensure_ascii=False,
        allow_nan=False,
        default=str,
<<<<<<< left
=======
        indent=4,
>>>>>>> right
    )
