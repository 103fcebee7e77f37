from dataclasses import dataclass


@dataclass
class Parcel:
    label: str
    weight: float
<<<<<<< left
    fragile: bool = False
=======
    stamps: int = 0
>>>>>>> right


def glassware(label):
    return Parcel(label, 1.5, True)


def letter(label):
    return Parcel(label, 0.02, 2)
