fun area(side: Int): Int = compute(side, side, "tile")
