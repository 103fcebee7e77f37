fn name(ship: &Ship) -> String {
<<<<<<< left
    ship.crew.clone().first.name
=======
    ship.crew.first.name.clone()
>>>>>>> right
}
