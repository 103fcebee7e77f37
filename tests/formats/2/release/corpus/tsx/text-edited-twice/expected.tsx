<<<<<<< left
const a = <p>Keep all files</p>;
=======
const a = <p>Save all notes</p>;
>>>>>>> right
