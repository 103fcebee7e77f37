class Peers {
    void add(Node node) {
        log.debug("adding");
<<<<<<< left
        if (remote) {
            targets.add(node.address(), node.port());
        } else {
            targets.add(node.name(), node.port());
        }
=======
        targets.add(node.name(), node.port());
>>>>>>> right
    }
}
