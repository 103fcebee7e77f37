import json


def render(payload):
    return json.dumps(
        payload,
<<<<<<< left -- pleach: `indent` would be there twice
        indent=2,
=======
>>>>>>> right
        sort_keys=True,
        ensure_ascii=False,
        allow_nan=False,
        default=str,
<<<<<<< left -- pleach: `indent` would be there twice
=======
        indent=4,
>>>>>>> right
    )
