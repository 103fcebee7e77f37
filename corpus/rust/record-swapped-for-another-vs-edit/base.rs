const HOSTS: [Host; 2] = [
    Host { name: "oak", port: 80 },
    Host { name: "elm", port: 80 },
];
