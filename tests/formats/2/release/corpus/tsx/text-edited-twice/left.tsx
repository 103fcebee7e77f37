const a = <p>Keep all files</p>;
