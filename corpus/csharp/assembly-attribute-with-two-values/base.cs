using System.Reflection;
