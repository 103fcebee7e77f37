const a = <p>Save all files</p>;
