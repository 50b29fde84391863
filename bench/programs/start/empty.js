console.log('Bob', 'axe', 3);
