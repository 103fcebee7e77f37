const a = <p>Save all notes</p>;
