gem "rake",
<<<<<<< left
    branch: "main",
=======
    tag: "v13",
>>>>>>> right
    git: "../rake"
